export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  css: ['cardstock-elements/placeholders.css'],
  devtools: { enabled: false },
  telemetry: false,
  // A production build then reports a mismatch in an attribute too.
  debug: { hydration: true },
  sourcemap: false,
  typescript: { tsConfig: { vueCompilerOptions: { strictTemplates: true } } },
});
