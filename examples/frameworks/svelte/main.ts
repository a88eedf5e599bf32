import { mount } from 'svelte';
import Board from './Board.svelte';
import Menu from './Menu.svelte';
import Order from './Order.svelte';

const target = document.querySelector('main')!;
mount(Order, { target });
mount(Board, { target });
mount(Menu, { target });
