import { defineConfig } from "vite";
import { singleFile } from "./single-file.js";

export default defineConfig({
  plugins: [singleFile],
  // Vite does not look inside workers, and would reload the page once it met their imports.
  optimizeDeps: { entries: ["index.html", "src/worker/main.ts"] },
});
