import 'cardstock-elements';
import 'cardstock-elements/types/svelte';
import { mount } from 'svelte';
import { addAside } from '../lists';
import Lists from './Lists.svelte';
import TagOrder from './TagOrder.svelte';

const target = addAside();
mount(TagOrder, { target });
mount(Lists, { target });
