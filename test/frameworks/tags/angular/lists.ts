import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { applyDrop, type CsDropEvent } from 'cardstock-elements';
import { columns, tasks, type Column } from '../lists';

@Component({
  selector: 'shop-lists',
  imports: [JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <div class="board">
      @for (column of columns; track column.name) {
        <cs-sortable
          type="task"
          controlled
          [id]="column.name"
          [label]="column.label"
          (cs-drop)="drop($event, column.name)"
        >
          @for (task of board()[column.name]; track task.id) {
            <cs-card [attr.data-key]="task.id"><cs-handle /> {{ task.title }}</cs-card>
          }
        </cs-sortable>
      }
      <output>{{ board() | json }}</output>
    </div>
  `,
})
export class Lists {
  columns = columns;
  board = signal(tasks);

  drop(event: CsDropEvent, to: Column) {
    const from = event.source!.id as Column;
    this.board.update((board) => {
      const [source, target] = applyDrop(board[from], board[to], event);
      return { ...board, [from]: source, [to]: target };
    });
  }
}
