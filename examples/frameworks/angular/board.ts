import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { firstColumns } from '../data';

@Component({
  selector: 'shop-board',
  imports: [JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <div class="board">
      <cs-sortable
        class="columns"
        label="Columns"
        [data]="columns"
        (cs-data-change)="columns = $event.data"
      >
        @for (column of columns; track column.id) {
          <section class="column">
            <h2><cs-handle /> {{ column.title }}</h2>
            <cs-sortable
              type="task"
              [label]="column.title"
              [data]="column.tasks"
              (cs-data-change)="column.tasks = $event.data"
            >
              @for (task of column.tasks; track task.id) {
                <cs-card><cs-handle /> {{ task.title }}</cs-card>
              }
            </cs-sortable>
          </section>
        }
      </cs-sortable>
      <output>{{ columns | json }}</output>
    </div>
  `,
})
export class Board {
  columns = firstColumns;
}
