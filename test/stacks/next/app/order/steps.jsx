'use client';
import { applyDrop, Card, Sortable } from 'cardstock-elements/react';
import { useState } from 'react';

export function Steps() {
  const [steps, setSteps] = useState(['Mix', 'Bake', 'Ice']);
  return (
    <Sortable name="steps" label="Steps" onCsDrop={(event) => setSteps(applyDrop(steps, event))}>
      {steps.map((step) => (
        <Card key={step} data-key={step}>
          {step}
        </Card>
      ))}
    </Sortable>
  );
}
