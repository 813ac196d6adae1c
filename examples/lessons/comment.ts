import { Subject } from 'spl-ts';

const commented = new Subject<{ post: number; text: string }>();
let count = 0;

commented.attach((_, { post }) =>
  console.log(`mail the author of post ${post}`),
);
commented.attach(() => console.log(`comments so far: ${++count}`));
commented.attach(() => console.log('award the first-comment badge'), {
  once: true,
});
commented.attach((_, { text }) => console.log(`check "${text}" for spam`), {
  priority: 1,
});

commented.notify({ post: 7, text: 'Nice post' });
commented.notify({ post: 7, text: 'Agreed' });
