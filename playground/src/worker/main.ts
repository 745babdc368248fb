import type { Question } from "../messages.js";
import { answer } from "./answer.js";

self.onmessage = async ({ data }: MessageEvent<Question>) => self.postMessage(await answer(data));
