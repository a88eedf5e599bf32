import { Handle, Sortable, Tree } from 'cardstock-elements/react';
import { useState } from 'react';
import { menu, type Dish } from '../data';

function Branch({ dishes }: { dishes: Dish[] }) {
  return (
    <Sortable>
      {dishes.map(({ id, title, children }) => (
        <div key={id}>
          <div>
            <Handle /> {title}
          </div>
          <Branch dishes={children} />
        </div>
      ))}
    </Sortable>
  );
}

export function Menu() {
  const [dishes, setDishes] = useState(menu);

  return (
    <div className="menu">
      <Tree label="Menu" data={dishes} onDataChange={setDishes}>
        <Branch dishes={dishes} />
      </Tree>
      <output>{JSON.stringify(dishes)}</output>
    </div>
  );
}
