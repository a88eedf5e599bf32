// The React components, beyond what the guide's example shows.
import { render } from '@testing-library/react';
import user from '@testing-library/user-event';
import * as components from 'cardstock-elements/react';
import { screen } from 'shadow-dom-testing-library';

const { Card, Checkbox, Textarea } = components;
const NAMES = 'Card Checkbox Columns Draggable DropZone Editable Handle Label Sortable Textarea';

test.each(NAMES.split(' '))('%s has rendered when render() returns', (name) => {
  const Component = components[name];
  const { container } = render(<Component />);
  expect(container.firstChild.shadowRoot.querySelector(':not(style)')).not.toBe(null);
});

test('a click on the text of a checkbox calls onChange once', async () => {
  const heard = [];
  render(
    <Card>
      <Checkbox onChange={(event) => heard.push(event.target.checked)}>Paid</Checkbox>
    </Card>,
  );
  await user.click(screen.getByText('Paid'));
  expect(heard).toEqual([true]);
});

test("a textarea's handlers get the element as their target", async () => {
  const heard = [];
  const hear = ({ type, target }) => heard.push(`${type} ${target.name}=${target.value}`);
  render(<Textarea name="notes" label="Notes" onKeyDown={hear} onChange={hear} onBlur={hear} />);
  await user.type(screen.getByShadowRole('textbox', { name: 'Notes' }), 'a');
  await user.click(document.body);
  expect(heard).toEqual(['keydown notes=', 'input notes=a', 'blur notes=a']);
});

test("a form's action gets the values", async () => {
  let sent;
  render(
    <form action={(data) => (sent = Object.fromEntries(data))}>
      <Textarea name="notes" label="Notes" required />
      <Checkbox name="paid" defaultChecked />
      <button>Send</button>
    </form>,
  );
  await user.type(screen.getByShadowRole('textbox', { name: 'Notes' }), 'abc');
  await user.click(screen.getByText('Send'));
  expect(sent).toEqual({ notes: 'abc', paid: 'on' });
});
