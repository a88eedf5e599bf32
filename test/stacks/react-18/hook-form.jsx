import { Checkbox, Editable, Sortable, Textarea } from 'cardstock-elements/react';
import { Controller, useFieldArray, useForm } from 'react-hook-form';

const defaultValues = {
  notes: '',
  title: 'Cake',
  paid: false,
  steps: [{ name: 'mix' }, { name: 'bake' }, { name: 'ice' }],
};

export function HookForm() {
  const { control, formState, handleSubmit, register, reset } = useForm({ defaultValues });
  const { fields, move } = useFieldArray({ control, name: 'steps' });
  return (
    <form onSubmit={handleSubmit((values) => (window.submitted = values))}>
      <Textarea
        label="Notes"
        error={formState.errors.notes?.message}
        {...register('notes', { required: 'Write a note' })}
      />
      <Editable label="Title" {...register('title')} />
      <Controller
        control={control}
        name="paid"
        render={({ field: { value, onChange, ...field } }) => (
          <Checkbox {...field} checked={value} onChange={({ target }) => onChange(target.checked)}>
            Paid
          </Checkbox>
        )}
      />
      <Checkbox {...register('gift')}>Gift</Checkbox>
      <Sortable label="Steps" onCsDrop={({ from, to }) => move(from[0], to)}>
        {fields.map(({ id, name }) => (
          <p key={id} data-key={name}>
            {name}
          </p>
        ))}
      </Sortable>
      <button id="save">Save</button>
      <button
        id="fill"
        type="button"
        onClick={() => reset({ ...defaultValues, notes: 'Rye', paid: true, gift: true })}
      >
        Fill in
      </button>
    </form>
  );
}
