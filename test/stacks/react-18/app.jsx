import { applyDrop, Card, Checkbox, Editable, Sortable, Textarea } from 'cardstock-elements/react';
import { useEffect, useState } from 'react';

export function App() {
  const [notes, setNotes] = useState('No nuts');
  const [title, setTitle] = useState('Cake');
  const [isPaid, setIsPaid] = useState(false);
  const [steps, setSteps] = useState(['mix', 'bake', 'ice']);
  useEffect(() => void (window.isReady = true), []);
  return (
    <form>
      <Textarea
        className="wide"
        label="Notes"
        value={notes}
        onChange={({ target }) => setNotes(target.value.replace(/\d/g, ''))}
      />
      <Editable label="Title" value={title} onChange={({ target }) => setTitle(target.value)} />
      <Checkbox
        checked={isPaid}
        disabled={false}
        onChange={({ target }) => setIsPaid(target.checked)}
      >
        Paid
      </Checkbox>
      <Sortable label="Steps" onCsDrop={(event) => setSteps(applyDrop(steps, event))}>
        {steps.map((step) => (
          <Card key={step} data-key={step}>
            {step}
          </Card>
        ))}
      </Sortable>
      <output>{JSON.stringify([notes, title, isPaid, steps])}</output>
    </form>
  );
}
