import { Args, ArgsType, Field, Query, Resolver } from '@nestjs/graphql';
import { BARS, CONCRETES, CONNECTORS, DECKS, SECTIONS, sourceOf, STEELS, type Entry } from '@normcheck/catalogue';
import { designationKey } from '@normcheck/project';
import { localeOf, LocalisedPageArgs } from '../common/locale.args';
import { pageOfList, pageType } from '../common/paging';
import { mapPage, type Page } from '../common/windows';
import type { EntryModel } from './entry.model';
import { BarSteelModel, ConcreteModel, StructuralSteelModel } from './material.model';
import { DeckModel, RolledSectionModel, ShearConnectorModel } from './product.model';

@ArgsType()
class CatalogueArgs extends LocalisedPageArgs {
  @Field(() => String, { nullable: true, description: 'Part of the name; case and look-alike letters do not matter.' })
  search?: string | null;
}

function search(entries: readonly Entry[], args: CatalogueArgs): Page<EntryModel> {
  const [part, locale] = [designationKey(args.search ?? ''), localeOf(args)];
  return mapPage(
    pageOfList(entries, args, ({ name }) => designationKey(name).includes(part)),
    (entry) => {
      const { id, title, provenance } = sourceOf(entry);
      return { ...entry, source: { id, title: title[locale], provenance: provenance[locale] } };
    },
  );
}

const DeckPage = pageType(DeckModel, 'Deck');
const RolledSectionPage = pageType(RolledSectionModel, 'RolledSection');
const ShearConnectorPage = pageType(ShearConnectorModel, 'ShearConnector');
const ConcretePage = pageType(ConcreteModel, 'Concrete');
const BarSteelPage = pageType(BarSteelModel, 'BarSteel');
const StructuralSteelPage = pageType(StructuralSteelModel, 'StructuralSteel');

@Resolver()
export class CatalogueResolver {
  @Query(() => DeckPage, { description: "The catalogue's deck profiles." })
  decks(@Args() args: CatalogueArgs): Page<EntryModel> {
    return search(DECKS, args);
  }

  @Query(() => RolledSectionPage, { description: "The catalogue's rolled sections." })
  sections(@Args() args: CatalogueArgs): Page<EntryModel> {
    return search(SECTIONS, args);
  }

  @Query(() => ShearConnectorPage, { description: "The catalogue's shear connectors." })
  connectors(@Args() args: CatalogueArgs): Page<EntryModel> {
    return search(CONNECTORS, args);
  }

  @Query(() => ConcretePage, { description: "The catalogue's concrete classes." })
  concretes(@Args() args: CatalogueArgs): Page<EntryModel> {
    return search(CONCRETES, args);
  }

  @Query(() => BarSteelPage, { description: "The catalogue's bar classes." })
  bars(@Args() args: CatalogueArgs): Page<EntryModel> {
    return search(BARS, args);
  }

  @Query(() => StructuralSteelPage, { description: "The catalogue's steel grades." })
  steels(@Args() args: CatalogueArgs): Page<EntryModel> {
    return search(STEELS, args);
  }
}
