// The block in the editor: a picture of the box, and its options. It runs as it is, on WordPress's own libraries.
/* global wp */
{
  const { createElement: element, Fragment } = wp.element;
  const { InspectorControls, useBlockProps } = wp.blockEditor;
  const { PanelBody, SelectControl, TextareaControl, TextControl, ToggleControl } = wp.components;

  const DISPLAYS = [
    { value: 'list', label: 'In the page' },
    { value: 'popup', label: 'In a dropdown' },
    { value: 'dialog', label: 'In a dialog, behind a button' },
  ];
  const BOX = { padding: '0.6em 0.9em', border: '1px solid', borderRadius: '0.5em', opacity: 0.65 };

  function Edit({ attributes, setAttributes }) {
    const postTypes = wp.data.useSelect((select) => select('core').getPostTypes({ per_page: -1 }), []) ?? [];
    const types = postTypes
      .filter(({ viewable, slug }) => viewable && slug !== 'attachment')
      .map(({ slug, name }) => ({ value: slug, label: name }));
    const control = (Control, name, label, more) =>
      element(Control, {
        label,
        [Control === ToggleControl ? 'checked' : 'value']: attributes[name],
        onChange: (value) => setAttributes({ [name]: value }),
        ...more,
      });

    const options = element(
      PanelBody,
      { title: 'Search' },
      control(SelectControl, 'types', 'What to search', { options: [{ value: '', label: 'Everything' }, ...types] }),
      control(SelectControl, 'display', 'Show results', { options: DISPLAYS }),
      control(ToggleControl, 'grid', 'Show results as a grid'),
      attributes.display !== 'popup' && control(ToggleControl, 'filters', 'Let visitors filter by type and tag'),
      control(TextControl, 'placeholder', 'Hint in the empty box'),
      control(TextareaControl, 'synonyms', 'Words that mean the same', { help: 'One group on each line: sofa, couch' }),
    );
    const box = element('div', { style: BOX }, attributes.placeholder || 'Search…');
    return element(Fragment, null, element(InspectorControls, null, options), element('div', useBlockProps(), box));
  }

  wp.blocks.registerBlockType('fuzzy-search/search', { edit: Edit, save: () => null });
}
