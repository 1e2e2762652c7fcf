/** The sizes that every language writes in these two ways. */
export const LETTER_SIZES = 'xxs=2xs xxl=2xl xxxl=3xl xxxxl=4xl';
