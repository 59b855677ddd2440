//! Enums that are stored as text.

/// Declares an enum with a fixed name for each variant, which is how it is printed, parsed and
/// stored.
#[macro_export]
macro_rules! text_enum {
    (
        $(#[$meta:meta])*
        $vis:vis enum $name:ident { $($(#[$doc:meta])* $variant:ident = $text:literal,)* }
    ) => {
        $crate::text_enum_storage! {
            $name,
            $(#[$meta])*
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            $vis enum $name { $($(#[$doc])* $variant,)* }
        }

        impl $name {
            $vis fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $text,)* }
            }
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                f.write_str(self.as_str())
            }
        }

        impl $crate::serde::Serialize for $name {
            fn serialize<S: $crate::serde::Serializer>(&self, serializer: S) -> ::std::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.as_str())
            }
        }

        impl<'de> $crate::serde::Deserialize<'de> for $name {
            fn deserialize<D: $crate::serde::Deserializer<'de>>(text: D) -> ::std::result::Result<Self, D::Error> {
                <String as $crate::serde::Deserialize>::deserialize(text)?.parse().map_err($crate::serde::de::Error::custom)
            }
        }

        impl ::std::str::FromStr for $name {
            type Err = $crate::Invalid;

            fn from_str(text: &str) -> ::std::result::Result<Self, $crate::Invalid> {
                match text {
                    $($text => Ok(Self::$variant),)*
                    _ => Err($crate::Invalid::new(format!("must be one of {}", [$($text),*].join(", ")))),
                }
            }
        }
    };
}

#[cfg(not(feature = "diesel"))]
#[doc(hidden)]
#[macro_export]
macro_rules! text_enum_storage {
    ($name:ident, $item:item) => {
        $item
    };
}

#[cfg(feature = "diesel")]
#[doc(hidden)]
#[macro_export]
macro_rules! text_enum_storage {
    ($name:ident, $item:item) => {
        #[derive(::diesel::expression::AsExpression, ::diesel::deserialize::FromSqlRow)]
        #[diesel(sql_type = ::diesel::sql_types::Text)]
        $item

        const _: () = {
            use ::diesel::{deserialize, pg::{Pg, PgValue}, serialize, sql_types::Text};

            impl serialize::ToSql<Text, Pg> for $name {
                fn to_sql<'b>(&'b self, out: &mut serialize::Output<'b, '_, Pg>) -> serialize::Result {
                    <str as serialize::ToSql<Text, Pg>>::to_sql(self.as_str(), out)
                }
            }

            impl deserialize::FromSql<Text, Pg> for $name {
                fn from_sql(value: PgValue<'_>) -> deserialize::Result<Self> {
                    Ok(::std::str::from_utf8(value.as_bytes())?.parse()?)
                }
            }
        };
    };
}
