export default defineEventHandler(() => saved.columns);
