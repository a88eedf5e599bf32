import { Card, Checkbox, Editable, Handle, Sortable, Textarea } from 'cardstock-elements/react';

/** The contents that a dialog is tested with. Each element's id is what the test calls it. */
export const CONTENTS = {
  all: (autoFocus) => (
    <Card>
      <Textarea id="notes" label="Notes" autoFocus={autoFocus} />
      <Checkbox id="disabled" disabled>
        Sent
      </Checkbox>
      <Checkbox id="paid">Paid</Checkbox>
      <button id="native">Native</button>
      <Editable id="title" label="Title" defaultValue="Old" />
      <Sortable label="Steps" controlled={false}>
        {['cut', 'fold'].map((step) => (
          <p key={step}>
            <Handle id={step} /> {step}
          </p>
        ))}
      </Sortable>
    </Card>
  ),
  actions: () => (
    <>
      <Checkbox id="paid">Paid</Checkbox>
      <Editable id="title" label="Title" defaultValue="Old" actions />
    </>
  ),
  native: (autoFocus) => (
    <Card>
      <button id="native">Native</button>
      <input id="input" aria-label="Name" autoFocus={autoFocus} />
    </Card>
  ),
};
