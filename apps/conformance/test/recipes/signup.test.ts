// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createElement } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { recipes, writeModule } from './page.js';

const { useSignup } = await import(writeModule('signup', recipes.get('react-hook-form 7')));

function Form({ save, valueAsNumber }) {
  const { register, errors, onSubmit } = useSignup(save);
  const input = (name, options) =>
    createElement('input', { placeholder: name, ...register(name, options) });
  return createElement(
    'form',
    { onSubmit, 'aria-label': 'Sign up' },
    input('username'),
    input('age', { valueAsNumber }),
    input('password'),
    input('confirm'),
    Object.entries(errors).map(([name, { message }]) =>
      createElement('p', { key: name, role: 'alert' }, `${name}: ${message}`),
    ),
  );
}

afterEach(cleanup);

describe.each([false, true])('with valueAsNumber: %s', (valueAsNumber) => {
  function submit(typed) {
    const save = vi.fn();
    render(createElement(Form, { save, valueAsNumber }));
    for (const [name, value] of Object.entries(typed)) {
      fireEvent.change(screen.getByPlaceholderText(name), { target: { value } });
    }
    fireEvent.submit(screen.getByRole('form'));
    return save;
  }

  const shown = async () => (await screen.findAllByRole('alert')).map((p) => p.textContent).sort();
  const valid = { username: 'bob', password: 'correct horse', confirm: 'correct horse' };

  test('saves the age as a number', async () => {
    const save = submit({ ...valid, age: '36' });
    await waitFor(() => expect(save.mock.calls).toEqual([[{ ...valid, age: 36 }]]));
  });

  test('saves no age when it is left empty', async () => {
    const save = submit(valid);
    await waitFor(() => expect(save.mock.calls).toEqual([[valid]]));
  });

  test('shows a taken name and a mismatch together, and saves nothing', async () => {
    const save = submit({ ...valid, username: 'ada', confirm: 'horse' });
    expect(await shown()).toEqual([
      'confirm: The passwords differ',
      'username: That name is taken',
    ]);
    expect(save).not.toHaveBeenCalled();
  });

  test('asks for each required input of an empty form', async () => {
    submit({});
    expect(await shown()).toEqual([
      'confirm: Fill this in',
      'password: Use 12 characters or more',
      'username: Fill this in',
    ]);
  });
});
