import 'cardstock-elements';
import { mount } from 'svelte';
import Board from './Board.svelte';
import Order from './Order.svelte';

const target = document.querySelector('main')!;
mount(Order, { target });
mount(Board, { target });
