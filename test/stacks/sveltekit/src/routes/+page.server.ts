import { fail } from '@sveltejs/kit';
import type { Actions } from './$types';
import { saved } from './saved.server';

export const load = () => ({ ...saved.order });

export const actions = {
  async default({ request }) {
    const data = await request.formData();
    const notes = String(data.get('notes'));
    if (notes.includes('Sunday')) return fail(400, { error: 'We are closed on Sundays.' });
    saved.order = { title: String(data.get('title')), notes, paid: data.has('paid') };
    return { isSaved: true };
  },
} satisfies Actions;
