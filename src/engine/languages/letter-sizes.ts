/** The sizes that every language writes in these letters. */
export const LETTER_SIZES = 'xxs=2-xs xxl=2-xl=xx-large xxxl=3-xl xxxxl=4-xl';
