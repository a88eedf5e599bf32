import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'cardstock-elements';

@Component({
  selector: 'shop-mistakes',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <cs-textarea #notes (cs-fadeend)="count = notes.textLength" />
    <cs-sortable (cs-drop)="count = $event.to" />

    <cs-sortable (cs-drop)="count = $event.index" /><!-- wrong: index -->
    <cs-card (cs-toggle)="count = notes.maxRow" /><!-- wrong: maxRow -->
  `,
})
export class Mistakes {
  count = 0;
}
