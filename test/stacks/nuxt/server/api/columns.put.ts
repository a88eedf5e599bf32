export default defineEventHandler(async (event) => {
  saved.columns = await readBody(event);
});
