import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'cardstock-elements';
import { Board } from './board';
import { Order } from './order';
import { ReactiveOrder } from './reactive-order';

@Component({
  selector: 'main',
  imports: [Board, Order, ReactiveOrder],
  template: '<shop-order /><shop-reactive-order /><shop-board />',
})
class App {}

bootstrapApplication(App);
