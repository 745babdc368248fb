import { defineConfig, type Plugin } from "vite";

/** With this, the browser itself refuses any request but those for the page's own script and style. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src data:",
  "worker-src blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  // The development server needs its socket.
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
  ],
};

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy],
  // Vite does not look inside workers, and would reload the page once it met their imports.
  optimizeDeps: { entries: ["index.html", "src/worker/main.ts"] },
  build: { modulePreload: false, chunkSizeWarningLimit: 1000 },
});
