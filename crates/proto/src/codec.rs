//! Protobuf for tonic. The stock codec calls a message that does not decode INTERNAL; it is the
//! sender's mistake, so this one says INVALID_ARGUMENT. It also refuses a request of too many items before decoding it.

use std::marker::PhantomData;

use lanyard_types::{Error, Reason};
use prost::{Message, Name, bytes::Buf};
use tonic::{
    Status,
    codec::{self, DecodeBuf},
};
use tonic_prost::ProstEncoder;

use crate::size;

pub(crate) struct Codec<T, U>(PhantomData<(T, U)>);

impl<T, U> Default for Codec<T, U> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<T, U> codec::Codec for Codec<T, U>
where
    T: Message + 'static,
    U: Name + Default + 'static,
{
    type Encode = T;
    type Decode = U;
    type Encoder = ProstEncoder<T>;
    type Decoder = Self;

    fn encoder(&mut self) -> Self::Encoder {
        ProstEncoder::default()
    }

    fn decoder(&mut self) -> Self {
        Self::default()
    }
}

impl<T, U: Name + Default> codec::Decoder for Codec<T, U> {
    type Item = U;
    type Error = Status;

    fn decode(&mut self, bytes: &mut DecodeBuf<'_>) -> Result<Option<U>, Status> {
        // tonic holds a message in one piece.
        size::check::<U>(bytes.chunk())?;
        U::decode(bytes).map(Some).map_err(|error| {
            // It names the path to the field, which is long when the fault is nesting.
            let message: String = error.to_string().chars().take(200).collect();
            Error::new(Reason::InvalidArgument, message).into()
        })
    }
}
