/* global test, expect */
import { createElement } from 'react';
import { Button, Text } from 'react-native';
import { act, create } from 'react-test-renderer';
import { Uploads } from '../.tmp/manual/uploads';

test('each press of the button shows in the text', async () => {
  let screen;
  await act(() => (screen = create(createElement(Uploads))));
  const text = () => screen.root.findAllByType(Text)[0].props.children;
  const press = () => act(() => screen.root.findByType(Button).props.onPress());

  expect(text()).toBe('0 waiting');
  await press();
  await press();
  expect(text()).toBe('2 waiting');
  await act(() => screen.unmount());
}, 100_000);
