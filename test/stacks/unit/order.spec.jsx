import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { screen } from 'shadow-dom-testing-library';
import { Order } from './Order.jsx';

test('saves an order', async () => {
  let saved;
  render(<Order onSave={(order) => (saved = order)} />);

  await user.type(screen.getByShadowRole('textbox', { name: 'Notes' }), 'By Friday');
  await user.click(screen.getByShadowRole('checkbox', { name: 'Paid' }));

  // A closed editable is a button. Its name is its label and then its text.
  await user.click(screen.getByShadowRole('button', { name: 'Title New order' }));
  await user.keyboard(' for Ada{Enter}');

  const list = screen.getByRole('list', { name: 'Steps' });
  act(() => list.move('Bind', 0));

  await user.click(screen.getByText('Save'));
  expect(saved).toEqual({
    title: 'New order for Ada',
    notes: 'By Friday',
    paid: true,
    steps: ['Bind', 'Cut', 'Fold'],
  });
});
