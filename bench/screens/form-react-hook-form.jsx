import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { formData } from './data.js';

const { names, values } = formData();

function Form() {
  const { register, formState } = useForm({ defaultValues: values, mode: 'onTouched' });
  return (
    <form>
      {names.map((name) => (
        <div key={name}>
          <label>
            {name}
            <input {...register(name, { required: true, maxLength: 50 })} />
          </label>
          {formState.errors[name] && <p>Required</p>}
        </div>
      ))}
      <button type="submit" disabled={!formState.isDirty}>
        Save
      </button>
    </form>
  );
}

export function show(host) {
  flushSync(() => createRoot(host).render(<Form />));
}
