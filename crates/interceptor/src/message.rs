//! Reads the one message of a request, within a limit.

use http_body_util::{BodyExt, Full};
use lanyard_types::{Error, Reason, Result};
use tonic::body::Body;

/// The size of a gRPC message's header: a flag for compression, and the length of the message.
const HEADER: usize = 5;

/// Waits for the whole body, and returns it. A message over the limit is refused as soon as its header arrives.
pub(crate) async fn receive(mut body: Body, limit: usize) -> Result<Body> {
    let malformed = || {
        Error::new(Reason::InvalidArgument, "the request must be exactly one whole gRPC message")
    };
    let (mut bytes, mut expected) = (Vec::new(), None);
    while let Some(frame) = body.frame().await {
        bytes.extend_from_slice(&frame.map_err(|_| malformed())?.into_data().unwrap_or_default());
        let Some([_, length @ ..]) = bytes.first_chunk::<HEADER>() else { continue };
        let length = usize::try_from(u32::from_be_bytes(*length)).unwrap_or(usize::MAX);
        if length > limit {
            return Err(Error::new(
                Reason::RequestTooLarge,
                format!("the request must be at most {limit} bytes"),
            ));
        }
        expected = Some(HEADER + length);
        if bytes.len() > HEADER + length {
            break;
        }
    }
    if expected == Some(bytes.len()) { Ok(Body::new(Full::from(bytes))) } else { Err(malformed()) }
}
