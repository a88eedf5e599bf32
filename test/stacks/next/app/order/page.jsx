import { Checkbox, Textarea } from 'cardstock-elements/react';
import { redirect } from 'next/navigation';
import { Steps } from './steps.jsx';

async function save(data) {
  'use server';
  const fields = [...data].filter(([name]) => !name.startsWith('$'));
  redirect(`/plain?${new URLSearchParams(fields)}`);
}

export default function Page() {
  return (
    <form action={save}>
      <Textarea name="notes" label="Notes" defaultValue="No nuts" error="Too short" />
      <Checkbox name="paid" defaultChecked>
        Paid
      </Checkbox>
      <Steps />
      <button>Save</button>
    </form>
  );
}
