import { offerSortableJs } from './sortablejs.js';

offerSortableJs({ forceFallback: false });
