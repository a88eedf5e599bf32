import { createApp, h } from 'vue';
import Board from './Board.vue';
import Menu from './Menu.vue';
import Order from './Order.vue';

createApp(() => [h(Order), h(Board), h(Menu)]).mount('main');
