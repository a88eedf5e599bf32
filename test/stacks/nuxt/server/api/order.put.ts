export default defineEventHandler(async (event) => {
  saved.order = await readBody(event);
});
