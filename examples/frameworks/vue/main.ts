import 'cardstock-elements';
import { createApp, h } from 'vue';
import Board from './Board.vue';
import Order from './Order.vue';

createApp(() => [h(Order), h(Board)]).mount('main');
