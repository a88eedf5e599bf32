import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { firstOrder, nextOrder } from '../data';
import { CheckboxControl } from './checkbox-control';

@Component({
  selector: 'shop-order',
  imports: [CheckboxControl, FormsModule, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form>
      <cs-editable label="Title" name="title" ngDefaultControl [(ngModel)]="order.title" />
      <cs-textarea
        label="Notes"
        name="notes"
        max-rows="6"
        ngDefaultControl
        [(ngModel)]="order.notes"
      />
      <cs-checkbox name="paid" [(ngModel)]="order.paid">Paid</cs-checkbox>
      <button type="button" (click)="next()">Next order</button>
      <output>{{ order | json }}</output>
    </form>
  `,
})
export class Order {
  order = { ...firstOrder };

  next() {
    this.order = { ...nextOrder };
  }
}
