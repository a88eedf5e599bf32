import { offerSortableJs } from './sortablejs.js';

offerSortableJs({ forceFallback: true });
