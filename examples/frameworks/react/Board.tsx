import { Card, Handle, Sortable } from 'cardstock-elements/react';
import { useState } from 'react';
import { firstColumns, type Task } from '../data';

export function Board() {
  const [columns, setColumns] = useState(firstColumns);
  const setTasks = (id: string, tasks: Task[]) =>
    setColumns(columns.map((column) => (column.id === id ? { ...column, tasks } : column)));

  return (
    <div className="board">
      <Sortable className="columns" label="Columns" data={columns} onDataChange={setColumns}>
        {columns.map(({ id, title, tasks }) => (
          <section key={id} className="column">
            <h2>
              <Handle /> {title}
            </h2>
            <Sortable
              type="task"
              label={title}
              data={tasks}
              onDataChange={(next) => setTasks(id, next)}
            >
              {tasks.map((task) => (
                <Card key={task.id}>
                  <Handle /> {task.title}
                </Card>
              ))}
            </Sortable>
          </section>
        ))}
      </Sortable>
      <output>{JSON.stringify(columns)}</output>
    </div>
  );
}
