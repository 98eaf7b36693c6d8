import { Authorized, Ctx, Mutation, Resolver } from 'type-graphql';
import { about } from '../schema/describe.js';
import type { Result } from '../schema/failures.js';
import { PreviewAmendmentInput, PreviewInput } from '../schema/input/preview.js';
import {
  type AmendmentPreview,
  AmendmentPreviewResult,
  type CancellationPreview,
  CancellationPreviewResult,
} from '../schema/preview.js';
import type { Context } from '../services/context.js';
import { previewAmendment, previewCancellation } from '../services/previews.js';
import { Input } from './arguments.js';

/** Mutations, as `requestQuotes` is: the provider makes an offer, and a client must not cache or repeat the call. */
@Resolver()
export class PreviewResolver {
  @Authorized('customer')
  @Mutation(() => AmendmentPreviewResult, about('Prices a change to a policy without making it.'))
  previewAmendment(
    @Ctx() context: Context,
    @Input(PreviewAmendmentInput) input: PreviewAmendmentInput,
  ): Promise<Result<AmendmentPreview>> {
    return previewAmendment(context, input);
  }

  @Authorized('customer')
  @Mutation(() => CancellationPreviewResult, about('Shows the refund for a policy without cancelling it.'))
  previewCancellation(
    @Ctx() context: Context,
    @Input(PreviewInput) input: PreviewInput,
  ): Promise<Result<CancellationPreview>> {
    return previewCancellation(context, input);
  }
}
