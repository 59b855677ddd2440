//! Unary calls in the Connect protocol, as JSON or protobuf. Each becomes a gRPC call before the
//! interceptor, so nothing behind this layer knows of it.

use std::time::Duration;

use axum::{
    Json,
    body::{Body, Bytes},
    extract::{Request, State},
    middleware::Next,
    response::{IntoResponse, Response},
};
use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD as BASE64};
use futures_util::{StreamExt, stream};
use http::{HeaderMap, HeaderValue, Method, StatusCode, Version, header};
use http_body_util::{BodyExt, Limited};
use lanyard_proto::dynamic;
use lanyard_types::{
    Error, Reason,
    json::{Counts, MOST_VALUES},
};
use prost::Message;
use prost_reflect::{DynamicMessage, MethodDescriptor};
use serde_json::{Value, json};
use tokio::time::timeout;
use tonic::{Code, Status};
use tonic_types::pb;

use crate::deadline;

const JSON: &str = "application/json";
const PROTO: &str = "application/proto";
const LONGEST_UPLOAD: Duration = Duration::from_secs(30);
const READ_FIRST: Duration = Duration::from_secs(1);
const TIMEOUT_HEADER: &str = "connect-timeout-ms";

fn media_type(headers: &HeaderMap) -> Option<&'static str> {
    let sent = headers.get(header::CONTENT_TYPE)?.to_str().ok()?.split(';').next()?.trim();
    [JSON, PROTO].into_iter().find(|known| sent.eq_ignore_ascii_case(known))
}

pub(crate) fn is_unary(request: &Request) -> bool {
    request.uri().path().starts_with("/lanyard.") && media_type(request.headers()).is_some()
}

pub(crate) fn unknown_method() -> Response {
    let status = Error::unknown_method().into();
    (StatusCode::NOT_FOUND, refusal(&status)).into_response()
}

pub(crate) async fn translate(
    State(limit): State<usize>,
    request: Request,
    next: Next,
) -> Response {
    let sent = request.headers().get(header::CONTENT_TYPE);
    if sent.is_some_and(|kind| kind.as_bytes().starts_with(b"application/grpc")) {
        let request = if request.version() < Version::HTTP_2 {
            read_first(request, limit).await
        } else {
            request
        };
        return next.run(request).await;
    }
    let Some(method) = dynamic::method_at(request.uri().path()) else { return unknown_method() };
    if request.method() != Method::POST {
        return (StatusCode::METHOD_NOT_ALLOWED, [(header::ALLOW, "POST")]).into_response();
    }
    let unsupported = |why: &str| {
        let status = Error::new(Reason::InvalidArgument, why.to_owned()).into();
        (StatusCode::UNSUPPORTED_MEDIA_TYPE, refusal(&status)).into_response()
    };
    match media_type(request.headers()) {
        _ if method.is_client_streaming() || method.is_server_streaming() => {
            unsupported("this RPC streams, so call it over gRPC or gRPC-Web")
        }
        None => unsupported("content-type must be application/json or application/proto"),
        Some(kind) => Box::pin(call(&method, kind, limit, request, next))
            .await
            .unwrap_or_else(|status| refusal(&status)),
    }
}

/// Counts a request's values. An `update_mask` is one string in JSON, but becomes a value for each
/// of its commas, which may be escaped.
fn count_values(method: &MethodDescriptor, json: &[u8]) -> usize {
    if dynamic::updated(method).is_none() {
        return Counts::of(json).values;
    }
    let escaped = json.windows(6).filter(|bytes| bytes.eq_ignore_ascii_case(br"\u002c")).count();
    let commas = json.iter().filter(|byte| **byte == b',').count();
    Counts::of(json).values.max(commas + escaped)
}

/// An HTTP/1 connection is closed if its request is refused before it has been read, and a client that is
/// still sending then sees no refusal. gRPC-Web sends one message, so it can be read first.
async fn read_first(request: Request, limit: usize) -> Request {
    let (head, mut body) = request.into_parts();
    let (mut read, mut length) = (Vec::new(), 0);
    let arrival = async {
        while length <= limit
            && let Some(frame) = body.frame().await
        {
            let data = frame.map(|frame| frame.into_data().unwrap_or_default());
            length = data.as_ref().map_or(usize::MAX, |data| length + data.len());
            read.push(data);
        }
    };
    let _slow = timeout(READ_FIRST, arrival).await;
    Request::from_parts(head, Body::from_stream(stream::iter(read).chain(body.into_data_stream())))
}

/// How long the caller will wait.
fn patience(headers: &HeaderMap) -> Result<Option<Duration>, Error> {
    let parse = |value: &HeaderValue| {
        let millis =
            value.to_str().ok().filter(|text| text.len() <= 10).and_then(|text| text.parse().ok());
        millis
            .map(Duration::from_millis)
            .ok_or_else(|| Error::invalid(TIMEOUT_HEADER, "must be up to 10 digits"))
    };
    headers.get(TIMEOUT_HEADER).map(parse).transpose()
}

async fn call(
    method: &MethodDescriptor,
    kind: &'static str,
    limit: usize,
    request: Request,
    next: Next,
) -> Result<Response, Status> {
    let (mut head, body) = request.into_parts();
    if head.headers.get(header::CONTENT_ENCODING).is_some_and(|coding| coding != "identity") {
        return Err(Status::unimplemented("the only content-encoding here is identity"));
    }
    if head.headers.get("connect-protocol-version").is_some_and(|version| version != "1") {
        return Err(Error::invalid("connect-protocol-version", "must be 1").into());
    }
    let patience =
        patience(&head.headers)?.map_or(LONGEST_UPLOAD, |asked| asked.min(LONGEST_UPLOAD));
    head.version = Version::HTTP_2;
    head.headers.remove(header::CONTENT_LENGTH);
    head.headers.insert(header::CONTENT_TYPE, HeaderValue::from_static("application/grpc"));
    deadline::forward(&mut head.headers, patience);

    let answer = async {
        let too_large = |_| {
            Error::new(
                Reason::RequestTooLarge,
                format!("the request must be at most {limit} bytes, and arrive whole"),
            )
        };
        let mut message = Limited::new(body, limit).collect().await.map_err(too_large)?.to_bytes();
        if kind == JSON {
            // JSON is parsed before the caller is known, so its limit is fixed.
            if count_values(method, &message) > MOST_VALUES {
                return Err(Error::new(
                    Reason::RequestTooLarge,
                    format!("a JSON request must have at most {MOST_VALUES} values"),
                )
                .into());
            }
            let mut json = serde_json::Deserializer::from_slice(&message);
            let parsed = dynamic::from_json(method.input(), &mut json)?;
            json.end().map_err(|_| Error::invalid("request", "must be one JSON object"))?;
            message = parsed.encode_to_vec().into();
        }
        let length = u32::try_from(message.len()).map_err(Error::internal)?.to_be_bytes();
        unframe(
            next.run(Request::from_parts(head, Body::from([&[0][..], &length, &message].concat())))
                .await,
        )
        .await
    };
    let message = timeout(patience, answer)
        .await
        .map_err(|_| Status::deadline_exceeded("the call ran out of time"))??;
    let body = match kind {
        JSON => {
            let message =
                DynamicMessage::decode(method.output(), message).map_err(Error::internal)?;
            serde_json::to_vec(&message).map_err(Error::internal)?.into()
        }
        _ => message,
    };
    Ok(([(header::CONTENT_TYPE, kind), (header::CACHE_CONTROL, "no-store")], body).into_response())
}

/// The one message of a gRPC response.
async fn unframe(response: Response) -> Result<Bytes, Status> {
    let (head, body) = response.into_parts();
    let body = body.collect().await.map_err(Error::unavailable)?;
    match Status::from_header_map(body.trailers().unwrap_or(&head.headers)) {
        Some(status) if status.code() != Code::Ok => Err(status),
        Some(_) => {
            let framed = body.to_bytes();
            Ok(framed.slice(framed.len().min(5)..))
        }
        None => Err(Error::internal("a response has no status").into()),
    }
}

fn refusal(status: &Status) -> Response {
    let (code, http) = match status.code() {
        Code::Cancelled => ("canceled", 499),
        Code::Ok | Code::Unknown => ("unknown", 500),
        Code::InvalidArgument => ("invalid_argument", 400),
        Code::DeadlineExceeded => ("deadline_exceeded", 504),
        Code::NotFound => ("not_found", 404),
        Code::AlreadyExists => ("already_exists", 409),
        Code::PermissionDenied => ("permission_denied", 403),
        Code::ResourceExhausted => ("resource_exhausted", 429),
        Code::FailedPrecondition => ("failed_precondition", 400),
        Code::Aborted => ("aborted", 409),
        Code::OutOfRange => ("out_of_range", 400),
        Code::Unimplemented => ("unimplemented", 501),
        Code::Internal => ("internal", 500),
        Code::Unavailable => ("unavailable", 503),
        Code::DataLoss => ("data_loss", 500),
        Code::Unauthenticated => ("unauthenticated", 401),
    };
    let details = pb::Status::decode(status.details()).unwrap_or_default().details;
    let details: Vec<_> = details
        .iter()
        .map(|any| detail(any.type_url.rsplit('/').next().unwrap_or_default(), &any.value))
        .collect();
    let body = json!({ "code": code, "message": status.message(), "details": details });
    (StatusCode::from_u16(http).unwrap_or_default(), Json(body)).into_response()
}

/// An error detail in Connect's JSON form. It includes `debug`, so that somebody with curl can read it.
fn detail(name: &str, bytes: &[u8]) -> Value {
    let debug = match name {
        "google.rpc.ErrorInfo" => pb::ErrorInfo::decode(bytes)
            .ok()
            .map(|info| json!({ "reason": info.reason, "domain": info.domain })),
        "google.rpc.BadRequest" => pb::BadRequest::decode(bytes).ok().map(|bad| {
            let violations = bad
                .field_violations
                .iter()
                .map(|it| json!({ "field": it.field, "description": it.description }));
            json!({ "fieldViolations": violations.collect::<Vec<_>>() })
        }),
        "google.rpc.RetryInfo" => pb::RetryInfo::decode(bytes)
            .ok()
            .and_then(|info| info.retry_delay)
            .map(|delay| json!({ "retryDelay": delay.to_string() })),
        _ => None,
    };
    json!({ "type": name, "value": BASE64.encode(bytes), "debug": debug })
}
