import { saved } from '../../saved.server';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = () => Response.json(saved.columns);

export const PUT: RequestHandler = async ({ request }) => {
  saved.columns = await request.json();
  return new Response(null, { status: 204 });
};
