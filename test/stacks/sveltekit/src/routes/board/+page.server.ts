import { saved } from '../saved.server';

export const load = () => ({ columns: saved.columns });
