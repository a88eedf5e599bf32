import { applyDrop } from 'cardstock-elements';
import { Checkbox, Editable, Sortable, Textarea } from 'cardstock-elements/react';
import { useState } from 'react';

export function Order({ onSave }) {
  const [title, setTitle] = useState('New order');
  const [notes, setNotes] = useState('');
  const [paid, setPaid] = useState(false);
  const [steps, setSteps] = useState(['Cut', 'Fold', 'Bind']);
  return (
    <>
      <Editable label="Title" value={title} onChange={(event) => setTitle(event.target.value)} />
      <Textarea label="Notes" value={notes} onChange={(event) => setNotes(event.target.value)} />
      <Checkbox checked={paid} onChange={(event) => setPaid(event.target.checked)}>
        Paid
      </Checkbox>
      <Sortable label="Steps" onCsDrop={(event) => setSteps(applyDrop(steps, event))}>
        {steps.map((step) => (
          <p key={step} data-key={step}>
            {step}
          </p>
        ))}
      </Sortable>
      <button onClick={() => onSave({ title, notes, paid, steps })}>Save</button>
    </>
  );
}
