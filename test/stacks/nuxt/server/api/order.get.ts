export default defineEventHandler(() => saved.order);
