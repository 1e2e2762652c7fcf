import { FuzzyResults, FuzzySearch, Highlight } from 'fuzzy-mini-sdk/react';
import { useState } from 'react';

export type Dish = { name: string; description: string; price: number };

export function DishSearch({ dishes }: { dishes: Dish[] }) {
  const [chosen, setChosen] = useState<Dish>();
  return (
    <>
      <FuzzySearch data={dishes} fields={['name', 'description']} placeholder="Search the menu" />
      <FuzzyResults<Dish>
        onFuzzySelect={(event) => setChosen(event.detail.hit.item)}
        renderHit={(hit) => (
          <span>
            <Highlight hit={hit} field="name" /> · ${hit.item.price}
          </span>
        )}
      />
      <output>{chosen && `You chose ${chosen.name}`}</output>
    </>
  );
}
