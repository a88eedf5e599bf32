import { applyDrop, Card, Handle, Sortable, type CsDropEvent } from 'cardstock-elements/react';
import { useState } from 'react';
import { columns, tasks, type Column } from '../lists';

export function Lists() {
  const [board, setBoard] = useState(tasks);

  function drop(event: CsDropEvent, to: Column) {
    const from = event.source!.id as Column;
    const [source, target] = applyDrop(board[from], board[to], event);
    setBoard({ ...board, [from]: source, [to]: target });
  }

  return (
    <div className="board">
      {columns.map(({ name, label }) => (
        <Sortable
          key={name}
          id={name}
          type="task"
          label={label}
          onCsDrop={(event) => drop(event, name)}
        >
          {board[name].map((task) => (
            <Card key={task.id} data-key={task.id}>
              <Handle /> {task.title}
            </Card>
          ))}
        </Sortable>
      ))}
      <output>{JSON.stringify(board)}</output>
    </div>
  );
}
