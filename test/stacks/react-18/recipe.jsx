import { Handle, Sortable, Textarea } from 'cardstock-elements/react';
import { useFieldArray, useForm } from 'react-hook-form';

const defaultValues = { steps: [{ text: 'Mix' }, { text: 'Bake' }, { text: '' }] };

export function Recipe({ onSave }) {
  const { control, formState, handleSubmit, register } = useForm({ defaultValues });
  const { fields, move } = useFieldArray({ control, name: 'steps' });
  return (
    <form onSubmit={handleSubmit(onSave)}>
      <Sortable label="Steps" onCsDrop={({ from, to }) => move(from[0], to)}>
        {fields.map(({ id }, index) => (
          <div key={id} data-key={id}>
            <Handle />
            <Textarea
              label={`Step ${index + 1}`}
              error={formState.errors.steps?.[index]?.text?.message}
              {...register(`steps.${index}.text`, { required: 'Describe the step' })}
            />
          </div>
        ))}
      </Sortable>
      <button>Save</button>
    </form>
  );
}
