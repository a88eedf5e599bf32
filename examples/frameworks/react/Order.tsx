import { Checkbox, Editable, Textarea } from 'cardstock-elements/react';
import { useState } from 'react';
import { firstOrder, nextOrder } from '../data';

export function Order() {
  const [order, setOrder] = useState(firstOrder);
  return (
    <form>
      <Editable
        label="Title"
        value={order.title}
        onChange={(event) => setOrder({ ...order, title: event.target.value })}
      />
      <Textarea
        label="Notes"
        maxRows={6}
        value={order.notes}
        onChange={(event) => setOrder({ ...order, notes: event.target.value })}
      />
      <Checkbox
        checked={order.paid}
        onChange={(event) => setOrder({ ...order, paid: event.target.checked })}
      >
        Paid
      </Checkbox>
      <button type="button" onClick={() => setOrder(nextOrder)}>
        Next order
      </button>
      <output>{JSON.stringify(order)}</output>
    </form>
  );
}
