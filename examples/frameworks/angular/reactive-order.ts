import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { firstOrder, nextOrder } from '../data';
import { CheckboxControl } from './checkbox-control';

@Component({
  selector: 'shop-reactive-order',
  imports: [CheckboxControl, JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form [formGroup]="order">
      <cs-editable label="Title" ngDefaultControl formControlName="title" />
      <cs-textarea label="Notes" max-rows="6" ngDefaultControl formControlName="notes" />
      <cs-checkbox formControlName="paid">Paid</cs-checkbox>
      <button type="button" (click)="next()">Next order</button>
      <output>{{ order.value | json }}</output>
    </form>
  `,
})
export class ReactiveOrder {
  order = inject(NonNullableFormBuilder).group(firstOrder);

  next() {
    this.order.setValue(nextOrder);
  }
}
