import 'cardstock-elements';
import 'cardstock-elements/types/vue';
import { createApp, h } from 'vue';
import { addAside } from '../lists';
import Lists from './Lists.vue';
import TagOrder from './TagOrder.vue';

createApp(() => [h(TagOrder), h(Lists)]).mount(addAside());
