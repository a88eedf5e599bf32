'use client';
import { Card, Sortable } from 'cardstock-elements/react';
import { useState } from 'react';

export function Steps() {
  const [steps, setSteps] = useState(['Mix', 'Bake', 'Ice']);
  return (
    <Sortable name="steps" label="Steps" data={steps} onDataChange={setSteps}>
      {steps.map((step) => (
        <Card key={step}>{step}</Card>
      ))}
    </Sortable>
  );
}
