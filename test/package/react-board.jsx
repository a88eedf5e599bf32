// Written the obvious way: each handler builds on the state of its own render.
import { Checkbox, Editable, Handle, Sortable, Textarea, Tree } from 'cardstock-elements/react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';

const column = (id, cards) => ({ id, cards: [...cards].map((id) => ({ id })) });

const Row = ({ id, children }) => (
  <div id={id} style={{ padding: 8 }}>
    <Handle /> {id} {children}
  </div>
);

const Branch = ({ nodes }) => (
  <Sortable>
    {nodes.map(({ id, children }) => (
      <Row key={id} id={id}>
        {children && <Branch nodes={children} />}
      </Row>
    ))}
  </Sortable>
);

function Cards({ cards, onChange }) {
  const list = useRef(null);
  const [moves, setMoves] = useState(0);
  useLayoutEffect(() => void (moves === 1 && list.current.move('a', 1)), [moves]);
  useEffect(() => void (moves === 2 && list.current.move('a', 2)), [moves]);
  return (
    <>
      <button onClick={() => setMoves(moves + 1)}>Move</button>
      <Sortable
        ref={list}
        type="card"
        data={cards}
        onDataChange={onChange}
        onCsDrop={(event) => window.answer && event.waitUntil(window.answer)}
      >
        {cards.map(({ id }) => (
          <Row key={id} id={id} />
        ))}
      </Sortable>
    </>
  );
}

export function Board() {
  const [state, setState] = useState({
    columns: [column('A', 'abc'), column('B', 'de'), column('C', 'fg'), column('D', 'hi')],
    nodes: [{ id: 'x', children: [{ id: 'y' }] }, { id: 'z' }],
  });
  const { columns, nodes } = state;
  const setColumns = (columns) => setState({ ...state, columns });
  const [edits, setEdits] = useState([]);
  useEffect(() => void Object.assign(window, { state, edits }));
  return (
    <>
      <Sortable data={columns} onDataChange={setColumns}>
        {columns.map(({ id, cards }) => (
          <Row key={id} id={id}>
            <Cards
              cards={cards}
              onChange={(cards) =>
                setColumns(columns.map((each) => (each.id === id ? { id, cards } : each)))
              }
            />
          </Row>
        ))}
      </Sortable>
      <Tree type="card" data={nodes} onDataChange={(nodes) => setState({ ...state, nodes })}>
        <Branch nodes={nodes} />
      </Tree>
      <form onInput={({ target }) => setEdits([...edits, target.name])}>
        <Textarea name="note" label="Note" />
        <Editable name="title" label="Title" defaultValue="Cake" />
        <Checkbox name="paid">Paid</Checkbox>
      </form>
    </>
  );
}
